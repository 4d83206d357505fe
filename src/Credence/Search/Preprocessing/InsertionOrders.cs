using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>
/// The orders in which removed stops are put back. Hard stops first usually does best, but not always.
/// </summary>
internal sealed class InsertionOrders
{
    /// <summary>Keys by stop, each as often as it should be drawn; null is a random order.</summary>
    private readonly float[]?[] keys;

    public InsertionOrders(CrispProblem problem, double[] depotDistances)
    {
        double[] largest = [.. Enumerable.Range(0, problem.Dimensions).Select(dimension =>
            problem.Vehicles.Max(vehicle => vehicle.Capacity[dimension]))];
        float[] bulkiest = By(stop => -Bulk(stop));
        float[] farthest = By(stop => -depotDistances[stop]);
        float[] nearest = By(stop => depotDistances[stop]);
        keys = [null, null, null, bulkiest, bulkiest, bulkiest, bulkiest, farthest, farthest, farthest, nearest];
        if (problem.Windows.Any(window => double.IsFinite(window.Closes)))
        {
            SoftWindow[] windows = problem.Windows;
            float[] narrowest = By(stop => windows[stop].Closes - windows[stop].Opens);
            (float[] earliest, float[] latest) = (By(stop => windows[stop].Opens), By(stop => -windows[stop].Closes));
            keys = [.. keys, narrowest, narrowest, narrowest, earliest, latest];
        }

        SmallestFirst = By(Bulk);
        RequiredFirst = By(stop => problem.IsRequired(stop) ? 0 : 1);
        OrderedDictionary<object, int> kinds = [];
        float[] kindOfStop = By(stop => kinds.TryAdd(problem.KindOf(stop), 0, out int kind) ? kinds.Count - 1 : kind);
        ByKind = kinds.Count > 1 ? kindOfStop : null;

        float[] By(Func<int, double> key) =>
            [.. Enumerable.Range(0, problem.StopCount).Select(stop => (float)key(stop))];

        double Bulk(int stop)
        {
            double share = 0;
            for (int dimension = 0, own = stop * problem.Dimensions; dimension < problem.Dimensions; dimension++, own++)
            {
                share += Math.Max(problem.Deliveries[own], problem.Pickups[own]) / largest[dimension];
            }

            return share;
        }
    }

    /// <summary>Small loads first, which serves the most stops when not all fit.</summary>
    public float[] SmallestFirst { get; }

    public float[] RequiredFirst { get; }

    /// <summary>Puts stops with like windows and skills together; null if all are alike.</summary>
    public float[]? ByKind { get; }

    /// <summary>A stable insertion sort, which is the quickest for a dozen.</summary>
    public static void Sort(Span<int> stops, float[] keys)
    {
        for (int next = 1; next < stops.Length; next++)
        {
            (int stop, int place) = (stops[next], next);
            for (float key = keys[stop]; place > 0 && keys[stops[place - 1]] > key; place--)
            {
                stops[place] = stops[place - 1];
            }

            stops[place] = stop;
        }
    }

    public float[]? Draw(RandomNumberGenerator random) => random.Pick<float[]?>(keys);
}
