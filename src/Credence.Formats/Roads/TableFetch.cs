using System.Collections.Concurrent;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>Fills the matrices between all sites from OSRM's table service, block by block.</summary>
/// <remarks>
/// The blocks on the diagonal go first. They name each site once, so every site that is off the map is known after a
/// few requests. A refusal does not reliably say which point it means, so a refused block is halved until it does.
/// </remarks>
internal sealed class TableFetch(
    OsrmConnection server, IReadOnlyList<Site> sites, double snapMetres, IProgress<double>? progress)
{
    private const int UsualSide = 100;
    private const int MostFaultsListed = 20;

    private readonly double[][] metres = [.. sites.Select(_ => new double[sites.Count])];
    private readonly double[][] seconds = [.. sites.Select(_ => new double[sites.Count])];
    private readonly ConcurrentDictionary<int, string> faults = [];
    private readonly Tally tally = new((long)sites.Count * sites.Count, progress);
    private volatile int longestSide = UsualSide;

    /// <exception cref="InputException">Sites are off the server's map.</exception>
    public async Task RunAsync(CancellationToken cancellation)
    {
        int[] all = [.. Enumerable.Range(0, sites.Count)];
        foreach (IEnumerable<Block> stage in new Block(all, all).Cut(UsualSide).GroupBy(block => block.IsOnDiagonal))
        {
            await OsrmConnection.ForEachAsync(stage, FetchAsync, cancellation).ConfigureAwait(false);
        }

        if (!faults.IsEmpty)
        {
            IEnumerable<string> first = faults.OrderBy(fault => fault.Key).Select(fault => fault.Value);
            string more = faults.Count > MostFaultsListed ? "; and more" : "";
            throw new InputException(
                "--osrm",
                $"{string.Join("; ", first.Take(MostFaultsListed))}{more}. Check that lat and lon are right and not "
                + "swapped, and that the server's map covers them; if a place really is over "
                + $"{Wording.Exact(snapMetres)} m from a road, raise --snap.");
        }
    }

    public TravelMatrix Kilometres() => Matrix(metres, 1000);

    public TravelMatrix Minutes() => Matrix(seconds, 60);

    /// <summary>NaN is no road. Between two points on one stretch, OSRM's rounding can fall just below zero.</summary>
    private static double Cell(JsonElement cell) => cell.ValueKind == JsonValueKind.Null
        ? double.NaN
        : cell.GetDouble() is > -10 and < 1e12 and var value ? Math.Max(0, value) : throw new FormatException();

    /// <summary>Six decimals keep all that OSRM says, and a saved problem short.</summary>
    private TravelMatrix Matrix(double[][] cells, double unit) => new(sites.Count, (from, to) =>
        from == to ? 0 : double.IsNaN(cells[from][to]) ? null : (Estimate?)Math.Round(cells[from][to] / unit, 6));

    private async ValueTask FetchAsync(Block block, CancellationToken cancellation)
    {
        // After a fault, only the search for more faults is worth a request.
        if (faults.Count > (block.IsOnDiagonal ? MostFaultsListed : 0))
        {
            return;
        }

        int side = longestSide;
        if (block.Side <= side)
        {
            OsrmReply reply = await AskAsync(block, cancellation).ConfigureAwait(false);
            if (Settles(reply, block))
            {
                return;
            }

            side = (block.Side + 1) / 2;
            if (reply.Code == OsrmCode.TooBig)
            {
                longestSide = Math.Min(longestSide, side);
            }
        }

        foreach (Block part in block.Cut(side))
        {
            await FetchAsync(part, cancellation).ConfigureAwait(false);
        }
    }

    private Task<OsrmReply> AskAsync(Block block, CancellationToken cancellation)
    {
        int[] places = block.Places;
        string sources = string.Join(';', Enumerable.Range(0, block.Rows.Length));
        string destinations = string.Join(';', Enumerable.Range(0, places.Length).TakeLast(block.Columns.Length));
        return server.AskAsync(
            "table",
            places.Select(place => sites[place].Point),
            $"sources={sources}&destinations={destinations}&annotations=duration,distance",
            cancellation);
    }

    /// <summary>Takes what a reply says of a block; false if the block must be asked for in parts.</summary>
    private bool Settles(OsrmReply reply, Block block)
    {
        if (reply.Code == OsrmCode.Ok)
        {
            Copy(reply, "durations", block, seconds);
            Copy(reply, "distances", block, metres);
            NoteFarSites(reply, block);
            tally.Add(block.Cells);
        }
        else if (block.Cells == 1)
        {
            (Site from, Site to) = (sites[block.Rows[0]], sites[block.Columns[0]]);
            faults[block.Rows[0]] = reply.Code == OsrmCode.TooBig ? throw reply.TooBigAtAnySize()
                : block.IsOnDiagonal ? $"the server finds no road near {from}"
                : $"the server finds no way from {from} to {to}";
        }

        return reply.Code == OsrmCode.Ok || block.Cells == 1;
    }

    private static void Copy(OsrmReply reply, string key, Block block, double[][] matrix)
    {
        double[][] rows = reply.Read(key, table => Array.ConvertAll(
            OsrmReply.Items(table, block.Rows.Length),
            row => Array.ConvertAll(OsrmReply.Items(row, block.Columns.Length), Cell)));
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row].CopyTo(matrix[block.Rows[row]], block.Columns[0]);
        }
    }

    private void NoteFarSites(OsrmReply reply, Block block)
    {
        foreach ((int site, Waypoint snapped) in block.Rows.Zip(Waypoint.AllOf(reply, "sources", block.Rows.Length)))
        {
            if (snapped.Metres > snapMetres)
            {
                faults[site] = snapped.Describe(sites[site]);
            }
        }
    }
}
