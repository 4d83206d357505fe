using System.Globalization;

namespace Credence.Formats;

/// <summary>The numbers by which a .sol file names a problem's nodes and vehicles.</summary>
/// <remarks>
/// CVRPLIB numbers nodes by their position in the instance file, from 0 and with the depots. The benchmark readers keep
/// the file's consecutive numbers as ids, so the position follows from the problem alone, even after conversion to
/// JSON. With any other ids, the depots come first and then the stops.
/// </remarks>
internal sealed class SolNumbers
{
    private readonly Problem problem;
    private readonly (string Id, bool IsDepot)[] nodes;
    private readonly Dictionary<(string Id, bool IsDepot), int> positions;

    // How many vehicles come before each type.
    private readonly long[] vehiclesBefore;

    public SolNumbers(Problem problem)
    {
        this.problem = problem;
        nodes =
        [
            .. problem.Depots.Select(depot => (depot.Id, true)),
            .. problem.Stops.Select(stop => (stop.Id, false)),
        ];
        int[] numbers = Array.ConvertAll(nodes, node => NumberIn(node.Id));
        int first = numbers.Min();
        if (first >= 0 && numbers.Max() - first == nodes.Length - 1 && numbers.ToHashSet().Count == nodes.Length)
        {
            Array.Sort(numbers, nodes);
        }

        positions = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        vehiclesBefore = new long[problem.Vehicles.Count];
        for (int type = 1; type < vehiclesBefore.Length; type++)
        {
            vehiclesBefore[type] = vehiclesBefore[type - 1] + problem.Vehicles[type - 1].Count;
        }
    }

    /// <summary>Whether route k can be vehicle k, which fails once an unlimited type comes before another.</summary>
    public bool CanCountVehicles => vehiclesBefore[^1] < VehicleType.Unlimited;

    public int Of(Stop stop) => positions[(stop.Id, false)];

    public int Of(Depot depot) => positions[(depot.Id, true)];

    public (string Id, bool IsDepot) Node(TextSpan number) =>
        nodes[number.Integer("a node of this problem, counting from 0", 0, nodes.Length - 1)];

    /// <summary>A vehicle's number in the whole fleet, from 1; null if the fleet has no such vehicle.</summary>
    public long? Of(int type, int unit) => unit <= problem.Vehicles[type].Count ? vehiclesBefore[type] + unit : null;

    /// <summary>The vehicle with a number. One past the fleet is of the last type, for the checker to report.</summary>
    public (int Type, int Unit) Vehicle(int number)
    {
        int type = Array.FindLastIndex(vehiclesBefore, before => before < number);
        return (type, (int)(number - vehiclesBefore[type]));
    }

    private static int NumberIn(string id) =>
        int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;
}
