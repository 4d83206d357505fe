namespace Credence.Crisp;

/// <summary>Which vehicle types and periods each stop allows. Stops that ask for the same share a row.</summary>
internal sealed class Compatibility
{
    private readonly bool[][] vehicles;
    private readonly bool[][] periods;

    public Compatibility(Problem problem)
    {
        vehicles = Rows(stop => stop.Requires, stop => [.. problem.Vehicles.Select(type => type.HasSkillsFor(stop))]);
        periods = Rows(stop => stop.Periods, stop => [.. problem.Periods.DefaultIfEmpty().Select(stop.AllowsPeriod)]);
        IsRestrictive = vehicles.Concat(periods).Distinct().Any(row => row.Contains(false));

        bool[][] Rows(Func<Stop, IReadOnlyList<string>> demands, Func<Stop, bool[]> row)
        {
            Dictionary<string, bool[]> known = [];
            return [.. problem.Stops.Select(stop =>
            {
                string key = string.Join('\0', demands(stop));
                return known.GetValueOrDefault(key) ?? (known[key] = row(stop));
            })];
        }
    }

    public bool IsRestrictive { get; }

    /// <summary>Equal for stops that allow the same vehicles and periods.</summary>
    public object KindOf(int stop) => (vehicles[stop], periods[stop]);

    public bool Allows(int stop, int vehicle, int period) => vehicles[stop][vehicle] && periods[stop][period];
}
