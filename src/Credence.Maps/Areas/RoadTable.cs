using Credence.Formats;
using Credence.Maps.Graph;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;

namespace Credence.Maps.Areas;

/// <summary>The distances and times between all positions in an area, with NaN where no road leads.</summary>
internal sealed class RoadTable
{
    private readonly float[][] metres;
    private readonly float[][] seconds;

    public RoadTable(
        PreparedArea area, RoadPosition[] positions, IProgress<double>? progress, CancellationToken cancellation)
    {
        (metres, seconds) = (new float[positions.Length][], new float[positions.Length][]);
        ProgressCounter counter = new(positions.Length, progress);
        ContractionHierarchy hierarchy = area.HierarchyFor(positions.Length, cancellation);
        new ManyToMany(area.Graph, hierarchy, positions, cancellation).ForEachRow(TakeRow, cancellation);

        void TakeRow(int from, Cost[] row)
        {
            metres[from] = Array.ConvertAll(row, cost => cost.Metres);
            seconds[from] = Array.ConvertAll(row, cost => cost.Seconds);
            for (int to = 0; to < row.Length && area.Box != BoundingBox.World; to++)
            {
                if (!(row[to].Metres <= area.Box.MetresViaBorder(positions[from].Point, positions[to].Point)))
                {
                    MayGainFromWiderArea = true;
                }
            }

            counter.Add(1);
        }
    }

    /// <summary>Whether some drive is missing, or so long that one which leaves the area could be shorter.</summary>
    public bool MayGainFromWiderArea { get; private set; }

    public TravelMatrix Kilometres() => Matrix(metres, 1000);

    public TravelMatrix Minutes() => Matrix(seconds, 60);

    /// <summary>Four decimals are a tenth of a metre, and keep a saved problem short.</summary>
    private static TravelMatrix Matrix(float[][] cells, double unit) => new(cells.Length, (from, to) =>
        float.IsNaN(cells[from][to]) ? null : (Estimate?)(Math.Round(Math.Max(0, cells[from][to]) / unit * 1e4) / 1e4));
}
