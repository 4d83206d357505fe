using Credence.Maps.Spatial;

namespace Credence.Maps.Geocoding;

/// <summary>A place that an address may mean.</summary>
/// <param name="Address">The house; or a point of its street, moved to where the house should be.</param>
/// <param name="Grade">How exact that is.</param>
/// <param name="Doubt">Why it should be checked; null for a house that leaves none.</param>
internal sealed record Location(AddressPoint Address, AddressGrade Grade, string? Doubt = null);

/// <summary>Finds a house number among the points of the streets that have one name.</summary>
internal sealed class StreetLocator(Gazetteer gazetteer)
{
    /// <summary>Points of one house that lie closer than this are no reason to warn.</summary>
    private const double SameHouseMetres = 40;

    /// <summary>Up to this, they are one site with several buildings, and beyond it different addresses.</summary>
    private const double SameSiteMetres = 250;

    /// <summary>A wider gap between the points of a name parts two streets.</summary>
    private const double SameStreetMetres = 1000;

    /// <summary>Known numbers that lie further apart say little of those between.</summary>
    private const double InterpolationMetres = 800;

    /// <returns>One location; or several, if the address is ambiguous.</returns>
    public List<Location> Locate(AddressPoint[] points, HouseNumber? number)
    {
        if (number is not { } typed)
        {
            return [.. Streets(points).Select(street => OnStreet(street, "it has no house number"))];
        }

        House[] houses = [.. points.Where(point => point.Number != 0).Select(HouseOf)];
        AddressPoint[] usual = [.. houses.Where(house => house.Numbers.Contains(typed)).Select(house => house.Address)];
        AddressPoint[] registered =
            [.. houses.Where(house => house.Registered == typed).Select(house => house.Address)];
        if (usual.Length + registered.Length == 0)
        {
            return [.. Streets(points)
                .Select(street => Between(street, typed) ?? OnStreet(street, "the map lacks this number"))];
        }

        // A house that is written just so comes before one that only includes the number, as "10-14" does.
        AddressPoint[] same = [.. usual.Where(house => HouseOf(house).Numbers is [_] || house.HasTwoNumbers)];
        AddressPoint[] chosen = same.Length > 0 ? same : usual.Length > 0 ? usual : registered;
        AddressPoint[] all = [.. usual, .. registered];
        return [.. Clusters(chosen, SameSiteMetres).Select(site => AtHouse(site, all))];
    }

    /// <summary>The points of each street of the name.</summary>
    public static List<AddressPoint[]> Streets(AddressPoint[] points) => Clusters(points, SameStreetMetres);

    private static Location AtHouse(AddressPoint[] site, AddressPoint[] all)
    {
        AddressPoint house = Central(site);
        double spread = all.Max(other => other.Point.MetresTo(house.Point));
        return new Location(
            house,
            AddressGrade.House,
            spread <= SameHouseMetres
                ? null
                : FormattableString.Invariant($"the map also has this number {spread:#,0} m away"));
    }

    private static Location OnStreet(AddressPoint[] street, string reason)
    {
        AddressPoint[] onRoad = Array.FindAll(street, point => point.Number == 0);
        return new Location(
            Central(onRoad.Length > 0 ? onRoad : street) with { Number = 0 },
            AddressGrade.Street,
            $"{reason}, so it is put in the middle of the street");
    }

    private static AddressPoint Central(AddressPoint[] points)
    {
        Coordinate mean = Coordinate.Mean(Array.ConvertAll(points, point => point.Point));
        return points.MinBy(point => point.Point.MetresTo(mean));
    }

    /// <summary>Groups in which each point is within about so many metres of another.</summary>
    /// <remarks>
    /// One point stands for each small cell, so that a name with many thousands takes no longer each.
    /// </remarks>
    private static List<AddressPoint[]> Clusters(AddressPoint[] points, double metres)
    {
        int side = (int)(metres / 8 / Coordinate.UnitMetres);
        AddressPoint[][] cells =
            [.. points.GroupBy(each => (each.Point.Lat / side, each.Point.Lon / side), (_, cell) => cell.ToArray())];
        RTree index = new(Enumerable.Range(0, cells.Length), cell => BoundingBox.Around([cells[cell][0].Point]));
        bool[] isTaken = new bool[cells.Length];
        List<AddressPoint[]> clusters = [];
        foreach (int seed in Enumerable.Range(0, cells.Length).Where(cell => !isTaken[cell]))
        {
            List<int> cluster = [seed];
            isTaken[seed] = true;
            for (int next = 0; next < cluster.Count; next++)
            {
                Coordinate from = cells[cluster[next]][0].Point;
                index.Search(from, metres, cell =>
                {
                    if (!isTaken[cell] && from.MetresTo(cells[cell][0].Point) <= metres)
                    {
                        isTaken[cell] = true;
                        cluster.Add(cell);
                    }

                    return metres;
                });
            }

            clusters.Add([.. cluster.SelectMany(cell => cells[cell])]);
        }

        return clusters;
    }

    private House HouseOf(AddressPoint point)
    {
        (HouseNumber[] usual, HouseNumber? registered) =
            HouseNumber.AllOf(gazetteer.Texts[point.Number], point.HasTwoNumbers);
        return new House(point, usual, registered);
    }

    /// <summary>Odd and even numbers mostly face each other, so those on the same side are tried first.</summary>
    private Location? Between(AddressPoint[] street, HouseNumber typed)
    {
        // Where houses have two numbers, one that has only the town's is out of sequence.
        bool twoNumbers = Array.Exists(street, point => point.HasTwoNumbers);
        int? wanted = twoNumbers ? new HouseNumber(typed.Text.Split('/')[^1]).Value : typed.Value;
        (AddressPoint Address, int Value)[] known =
        [
            .. from point in street
               where point.Number != 0 && point.HasTwoNumbers == twoNumbers
               from value in HouseOf(point).Numbers.Take(1).Select(number => number.Value).OfType<int>()
               select (point, value),
        ];
        if (wanted is not { } number)
        {
            return null;
        }

        if (Clusters([.. known.Where(house => house.Value == number).Select(house => house.Address)], SameSiteMetres)
            is [var site])
        {
            return Near(Central(site), $"it is put at number {gazetteer.Texts[Central(site).Number]}");
        }

        foreach (var side in new[] { Array.FindAll(known, house => (house.Value - number) % 2 == 0), known })
        {
            (AddressPoint low, int from) =
                side.Where(house => house.Value < number).DefaultIfEmpty().MaxBy(house => house.Value);
            (AddressPoint high, int to) =
                side.Where(house => house.Value > number).DefaultIfEmpty().MinBy(house => house.Value);
            if (low.Number != 0 && high.Number != 0 && low.Point.MetresTo(high.Point) <= InterpolationMetres)
            {
                return Near(
                    low with { Point = low.Point.Towards(high.Point, (double)(number - from) / (to - from)) },
                    FormattableString.Invariant($"it is put between numbers {from} and {to}"));
            }
        }

        return null;

        static Location Near(AddressPoint point, string where) =>
            new(point with { Number = 0 }, AddressGrade.BetweenNumbers, $"the map lacks this number, so {where}");
    }

    private sealed record House(AddressPoint Address, HouseNumber[] Numbers, HouseNumber? Registered);
}
