using Credence.Formats;
using Credence.Maps.Graph;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;

namespace Credence.Maps.Areas;

/// <summary>The distances and times between all positions in an area, with -1 where no road leads.</summary>
internal sealed class RoadTable
{
    private readonly int[][] decimetres;
    private readonly int[][] centiseconds;

    public RoadTable(
        PreparedArea area, RoadPosition[] positions, IProgress<double>? progress, CancellationToken cancellation)
    {
        (decimetres, centiseconds) = (new int[positions.Length][], new int[positions.Length][]);
        ProgressCounter counter = new(positions.Length, progress);
        ContractionHierarchy hierarchy = area.HierarchyFor([.. positions.Select(each => each.Point)], cancellation);
        new ManyToMany(area.Graph, hierarchy, positions, cancellation).ForEachRow(TakeRow, cancellation);

        void TakeRow(int from, Cost[] row)
        {
            decimetres[from] = Array.ConvertAll(row, cost => cost.IsReachable ? cost.Decimetres : -1);
            centiseconds[from] = Array.ConvertAll(row, cost => cost.IsReachable ? cost.Centiseconds : -1);
            for (int to = 0; to < row.Length && area.Box != BoundingBox.World; to++)
            {
                if (!row[to].IsReachable
                    || row[to].Metres > area.Box.MetresViaBorder(positions[from].Point, positions[to].Point))
                {
                    MayGainFromWiderArea = true;
                }
            }

            counter.Add(1);
        }
    }

    /// <summary>Whether some drive is missing, or so long that one which leaves the area could be shorter.</summary>
    public bool MayGainFromWiderArea { get; private set; }

    public TravelMatrix Kilometres() => Matrix(decimetres, 10_000);

    public TravelMatrix Minutes() => Matrix(centiseconds, 6000);

    /// <summary>Four decimals are a tenth of a metre, and keep a saved problem short.</summary>
    private static TravelMatrix Matrix(int[][] cells, double unit) => new(cells.Length, (from, to) =>
        cells[from][to] < 0 ? null : (Estimate?)(Math.Round(cells[from][to] / unit * 1e4) / 1e4));
}
