namespace Credence.Formats;

/// <summary>Makes loads and capacities speak of the same dimensions, though one says kg and the other t.</summary>
internal sealed class LoadMatching(ReadLog log)
{
    /// <summary>The stops with their deliveries and pickups in the same units.</summary>
    public static Stop[] Unify(Stop[] stops, ReadLog log)
    {
        string[] all = DimensionsOf(stops);
        string[] named =
            [.. all.Where(dimension => dimension != "").OrderBy(dimension => Unit.OfLoad(dimension).IsVague)];
        Dictionary<string, string> targets = all.ToDictionary(
            dimension => dimension,
            dimension => dimension != "" ? Alike(dimension, named) ?? dimension
                : named.Length > 1 ? Unit.Pieces.Name
                : named.FirstOrDefault(""));
        Explain(targets, "Loads", log);
        return targets.All(target => target.Key == target.Value) ? stops : [.. stops.Select(
            stop => stop with { Delivery = Renamed(stop.Delivery, targets), Pickup = Renamed(stop.Pickup, targets) })];
    }

    /// <summary>Capacities in the units of the loads. A load that no vehicle limits becomes a detail.</summary>
    /// <param name="stops">The stops.</param>
    /// <param name="fleet">The vehicles.</param>
    /// <param name="capacity">A capacity for every vehicle, in place of its own.</param>
    public (Stop[] Stops, VehicleType[] Fleet) Match(Stop[] stops, VehicleType[] fleet, Amount? capacity)
    {
        string place = capacity is null ? "the fleet's capacity" : "--capacity";
        fleet = [.. fleet.Select(vehicle => vehicle with { Capacity = capacity ?? vehicle.Capacity })];
        string[] loads = DimensionsOf(stops);
        string[] limits = [.. fleet.SelectMany(vehicle => vehicle.Capacity.Dimensions).Distinct()];
        if (limits.Length == 0 || loads.Length == 0)
        {
            if (limits.Length > 0 && !log.HasFaults)
            {
                log.Warn(
                    place, "no order has a load, so it limits nothing; name a column with --column delivery=NAME.");
            }

            return (stops, fleet);
        }

        bool isOneToOne = (loads, limits) is ([""], [_]) or ([_], [""]);
        Dictionary<string, string> targets = limits.ToDictionary(
            limit => limit, limit => isOneToOne ? loads[0] : Alike(limit, loads) ?? limit);
        string[] unlimited = [.. loads.Except(targets.Values)];
        string[] idle = [.. targets.Values.Except(loads)];
        if ((unlimited.Length > 0 && idle.Length > 0) || targets.Values.Distinct().Count() < limits.Length)
        {
            log.Fault(place, Mismatch(loads, limits, isOption: capacity is not null));
            return (stops, fleet);
        }

        Explain(targets, "Capacities", log);
        if (unlimited.Length > 0 || idle.Length > 0)
        {
            log.Warn(place, unlimited.Length > 0
                ? $"it sets no limit on {Wording.List(unlimited)}, which is kept as a detail and not planned on."
                : $"no order has a load in {Wording.List(idle)}, so that limits nothing.");
        }

        return (
            unlimited.Length == 0 ? stops : [.. stops.Select(stop => WithAsDetails(stop, unlimited))],
            [.. fleet.Select(vehicle => vehicle with { Capacity = Renamed(vehicle.Capacity, targets) })]);
    }

    private static string Mismatch(string[] loads, string[] limits, bool isOption) =>
        $"it {Described(limits, "has no unit", "is in")}, but the loads {Described(loads, "have none", "are in")}; "
        + (loads is [""] ? $"name their unit, as in --column \"delivery ({limits[0]})=NAME\"."
            : isOption ? $"say which it limits, as in --capacity {string.Join("=N,", loads)}=N, "
                + "with any or all of these."
            : $"name the unit in its header, as in \"capacity ({loads[0]})\", "
            + "or set a load aside with --column details=NAME.");

    private static string Described(string[] dimensions, string plain, string named) =>
        dimensions is [""] ? plain : $"{named} {string.Join(" and ", dimensions)}";

    private static string[] DimensionsOf(Stop[] stops) =>
        [.. stops.SelectMany(Amounts.Loads).Select(load => load.Dimension).Distinct()];

    private static string? Alike(string dimension, string[] among) =>
        among.FirstOrDefault(other => Factor(dimension, other) is not null);

    private static double? Factor(string from, string to) => from == to ? 1 : Unit.OfLoad(from).In(Unit.OfLoad(to));

    private static void Explain(Dictionary<string, string> targets, string what, ReadLog log)
    {
        foreach ((string from, string to) in targets.Where(target => target.Key != target.Value && target.Value != ""))
        {
            log.Note(
                "",
                Factor(from, to) is null or 1 ? $"{what} are taken as {to}." : $"{what} in {from} become {to}.");
        }
    }

    private static Amount Renamed(Amount amount, Dictionary<string, string> targets) => Amounts.Of(
        from part in amount.Parts()
        let target = targets[part.Dimension]
        select (target, Spreads.Times(part.Value, Factor(part.Dimension, target) ?? 1)));

    private static Stop WithAsDetails(Stop stop, string[] dimensions)
    {
        OrderedDictionary<string, string> details = new(stop.Details);
        return stop with
        {
            Delivery = Without(stop.Delivery, "delivery"),
            Pickup = Without(stop.Pickup, "pickup"),
            Details = details,
        };

        Amount Without(Amount amount, string key)
        {
            foreach (string dimension in amount.Dimensions.Intersect(dimensions))
            {
                details[$"{key} ({dimension})"] = $"{amount[dimension]}";
            }

            return Amounts.Of(amount.Parts().ExceptBy(dimensions, part => part.Dimension));
        }
    }
}
