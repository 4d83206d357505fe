using System.Collections.Concurrent;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>Fills the matrices between all places from OSRM's table service, block by block.</summary>
/// <remarks>
/// The blocks on the diagonal go first. They name each place once, so every place that is off the map is known after a
/// few requests. A refusal does not reliably say which point it means, so a refused block is halved until it does.
/// </remarks>
internal sealed class MatrixFetcher(
    OsrmConnection server,
    IReadOnlyList<NamedPoint> places,
    RoadTable table,
    double snapMetres,
    IProgress<double>? progress)
{
    private const int UsualSide = 100;
    private const int MostFaultsListed = 20;

    private readonly ConcurrentDictionary<int, string> faults = [];
    private readonly ProgressCounter counter = new((long)places.Count * places.Count, progress);
    private volatile int longestSide = UsualSide;

    /// <exception cref="InputException">Places are off the server's map.</exception>
    public async Task RunAsync(CancellationToken cancellation)
    {
        int[] all = [.. Enumerable.Range(0, places.Count)];
        IEnumerable<MatrixBlock> blocks = new MatrixBlock(all, all).Split(UsualSide);
        foreach (IEnumerable<MatrixBlock> stage in blocks.GroupBy(block => block.IsOnDiagonal))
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

    private static double Cell(JsonElement cell) => cell.ValueKind == JsonValueKind.Null
        ? double.NaN
        : cell.GetDouble() is > -1e12 and < 1e12 and var value ? value : throw new FormatException();

    private async ValueTask FetchAsync(MatrixBlock block, CancellationToken cancellation)
    {
        // After a fault, only the search for more faults is worth a request.
        if (faults.Count > (block.IsOnDiagonal ? MostFaultsListed : 0))
        {
            return;
        }

        int side = longestSide;
        if (block.Side <= side)
        {
            OsrmReply reply = await RequestAsync(block, cancellation).ConfigureAwait(false);
            if (TryRecord(reply, block))
            {
                return;
            }

            side = (block.Side + 1) / 2;
            if (reply.Code == OsrmCode.TooBig)
            {
                longestSide = Math.Min(longestSide, side);
            }
        }

        foreach (MatrixBlock part in block.Split(side))
        {
            await FetchAsync(part, cancellation).ConfigureAwait(false);
        }
    }

    private Task<OsrmReply> RequestAsync(MatrixBlock block, CancellationToken cancellation)
    {
        int[] indices = block.Places;
        string sources = string.Join(';', Enumerable.Range(0, block.Rows.Length));
        string destinations = string.Join(';', Enumerable.Range(0, indices.Length).TakeLast(block.Columns.Length));
        return server.GetAsync(
            "table",
            indices.Select(index => places[index].Point),
            $"sources={sources}&destinations={destinations}&annotations=duration,distance",
            cancellation);
    }

    /// <summary>Takes what a reply says of a block; false if the block must be asked for in parts.</summary>
    private bool TryRecord(OsrmReply reply, MatrixBlock block)
    {
        if (reply.Code == OsrmCode.Ok)
        {
            Copy(reply, block);
            NoteFarPoints(reply, block);
            counter.Add(block.Cells);
        }
        else if (block.Cells == 1)
        {
            (NamedPoint from, NamedPoint to) = (places[block.Rows[0]], places[block.Columns[0]]);
            faults[block.Rows[0]] = reply.Code == OsrmCode.TooBig ? throw reply.TooBigAtAnySize()
                : block.IsOnDiagonal ? $"the server finds no road near {from}"
                : $"the server finds no way from {from} to {to}";
        }

        return reply.Code == OsrmCode.Ok || block.Cells == 1;
    }

    private void Copy(OsrmReply reply, MatrixBlock block)
    {
        (double[][] seconds, double[][] metres) = (Read("durations"), Read("distances"));
        for (int row = 0; row < block.Rows.Length; row++)
        {
            for (int column = 0; column < block.Columns.Length; column++)
            {
                table[block.Rows[row], block.Columns[column]] = (metres[row][column], seconds[row][column]);
            }
        }

        double[][] Read(string key) => reply.Read(key, cells => Array.ConvertAll(
            OsrmReply.Items(cells, block.Rows.Length),
            row => Array.ConvertAll(OsrmReply.Items(row, block.Columns.Length), Cell)));
    }

    private void NoteFarPoints(OsrmReply reply, MatrixBlock block)
    {
        foreach ((int place, Waypoint snapped) in block.Rows.Zip(Waypoint.AllOf(reply, "sources", block.Rows.Length)))
        {
            if (snapped.Metres > snapMetres)
            {
                faults[place] = snapped.Describe(places[place]);
            }
        }
    }
}
