namespace Credence;

/// <summary>Makes sure that a problem's parts agree with each other.</summary>
internal static class ProblemValidation
{
    public static void RequireCount(int count, int least, int most, string list)
    {
        if (count < least || count > most)
        {
            throw new InputException(list, count < least
                ? "there are none; give at least one."
                : $"there are {count}, over the limit of {most}; split the problem.");
        }
    }

    public static void RequireStopsAgree(IReadOnlyList<Stop> stops, IReadOnlyList<string> periods)
    {
        for (int index = 0; index < stops.Count; index++)
        {
            Stop stop = stops[index];
            if (stop is { MaxLate: not null, LatePenalty: null })
            {
                throw new InputException(
                    $"stops[{index}].maxLate", "it bounds a soft window; add latePenalty, which may be 0.");
            }

            foreach (string period in stop.Periods)
            {
                RequirePeriod(period, periods, $"stops[{index}].period");
            }
        }
    }

    public static void RequirePeriod(string period, IReadOnlyList<string> periods, string place)
    {
        if (!periods.Contains(period))
        {
            throw new InputException(place, periods.Count == 0
                ? $"\"{period}\" is not a period; list the problem's periods in order under \"periods\"."
                : $"\"{period}\" is not a period; use one of {Wording.List(periods)}.");
        }
    }

    /// <summary>The depots, by position, at which a vehicle type may start and end.</summary>
    public static DepotOptions DepotsOf(VehicleType vehicle, int index, Dictionary<string, int> depots)
    {
        if (vehicle.Start is null && depots.Count > 1)
        {
            throw new InputException(
                $"vehicles[{index}].start",
                $"\"{vehicle.Id}\" has no start; give \"any\" or one of {Wording.List(depots.Keys)}.");
        }

        if (vehicle is { Open: true, End: not null })
        {
            throw new InputException($"vehicles[{index}].end", "an open route has no end depot; remove end or open.");
        }

        return new DepotOptions(
            Resolve(vehicle.Start ?? DepotChoice.Any, "start"),
            vehicle.End is null ? [] : Resolve(vehicle.End, "end"));

        int[] Resolve(DepotChoice choice, string key) => choice.Ids.Count == 0
            ? [.. Enumerable.Range(0, depots.Count)]
            : [.. choice.Ids.Select(id => depots.TryGetValue(id, out int depot)
                ? depot
                : throw new InputException(
                    $"vehicles[{index}].{key}", $"\"{id}\" is not a depot; use one of {Wording.List(depots.Keys)}."))];
    }

    /// <summary>
    /// The dimensions in use. Where vehicles have capacities, a stop may use no other, lest a typo lift a limit.
    /// </summary>
    public static IReadOnlyList<string> Dimensions(IReadOnlyList<VehicleType> vehicles, IReadOnlyList<Stop> stops)
    {
        List<string> dimensions = [];
        HashSet<string> known = [];
        long most = Math.Min(Limits.Dimensions, Limits.Loads / (stops.Count + vehicles.Count));
        for (int index = 0; index < vehicles.Count; index++)
        {
            Gather(vehicles[index].Capacity, mayAdd: true, "vehicles", index, "capacity");
        }

        bool unlimited = dimensions.Count == 0;
        for (int index = 0; index < stops.Count; index++)
        {
            Gather(stops[index].Delivery, unlimited, "stops", index, "delivery");
            Gather(stops[index].Pickup, unlimited, "stops", index, "pickup");
        }

        return [.. dimensions];

        void Gather(Amount amount, bool mayAdd, string list, int index, string key)
        {
            foreach (string dimension in amount.Dimensions)
            {
                bool plainZeroLoad = dimension == "" && list == "stops" && amount[""]?.High == 0;
                if (known.Contains(dimension) || plainZeroLoad)
                {
                    continue;
                }

                if (!mayAdd || (dimensions.Count > 0 && (dimension == "" || dimensions[0] == "")))
                {
                    throw new InputException($"{list}[{index}].{key}", Mismatch(amount, dimension, dimensions));
                }

                if (dimensions.Count == most)
                {
                    throw new InputException($"{list}[{index}].{key}", FormattableString.Invariant(
                        $"a problem of this size may have up to {most} dimensions; ")
                        + "use one for each thing that limits a load, such as kg and m3, and not for each product.");
                }

                dimensions.Add(dimension);
                known.Add(dimension);
            }
        }
    }

    private static string Mismatch(Amount amount, string dimension, List<string> known) =>
        dimension == "" ? $"{amount} has no dimension; name one of {Wording.List(known)}."
        : known[0] == "" ? $"\"{dimension}\" names a dimension, but other amounts are plain; name it in all or none."
        : $"\"{dimension}\" is in no vehicle's capacity; add it there, or use one of {Wording.List(known)}.";
}
