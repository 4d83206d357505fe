namespace Credence.Formats;

/// <summary>A problem's distinct places, which become the rows of its matrices.</summary>
internal sealed class MatrixLocations
{
    private readonly Problem problem;
    private readonly OrderedDictionary<GeoPoint, string> locations = [];

    /// <param name="problem">The problem.</param>
    /// <param name="flag">The option that asked for the matrices.</param>
    /// <exception cref="InputException">A place is not on the globe, or there are too many.</exception>
    public MatrixLocations(Problem problem, string flag)
    {
        this.problem = problem;
        All = [.. NamedPoint.AllOf(problem).DistinctBy(place => place.Point)];
        if (All.Count > Limits.MatrixPlaces)
        {
            throw new InputException(flag, FormattableString.Invariant(
                $"a matrix holds up to {Limits.MatrixPlaces} places, not {All.Count}; split the problem."));
        }

        // A depot and a stop may share an id and lie apart.
        UniqueNames names = new(StringComparer.Ordinal);
        foreach (NamedPoint place in All)
        {
            locations[place.Point] = names.Claim(place.Id);
        }
    }

    public IReadOnlyList<NamedPoint> All { get; }

    /// <summary>The problem with these matrices, whose rows are in the order of <see cref="All"/>.</summary>
    public Problem WithMatrices(TravelMatrix kilometres, TravelMatrix minutes)
    {
        Travel before = problem.Travel;
        Travel usual = new()
        {
            Locations = [.. locations.Values],
            Distance = kilometres,
            Duration = minutes,
            Spread = before.Spread,
        };
        return problem.With(
            depots: problem.Depots.Select(depot => depot with { Place = Located(depot.Id, depot.Place) }),
            stops: problem.Stops.Select(stop => stop with { Place = Located(stop.Id, stop.Place) }),
            travel: usual with
            {
                Periods = before.Periods.ToDictionary(
                    own => own.Key, own => usual with { Spread = SpreadOf(own.Value, before) }),
            });
    }

    /// <summary>A period at 20 km/h, where 40 is usual, takes twice the server's times.</summary>
    private static Estimate SpreadOf(Travel period, Travel usual)
    {
        double slower = (period.Duration ?? usual.Duration) is null ? SpeedOf(usual) / SpeedOf(period) : 1;
        return period.Spread.Scaled(slower);
    }

    private static double SpeedOf(Travel travel) => travel.KmPerHour ?? travel.Speed * 60 ?? Network.DefaultKmPerHour;

    private Place Located(string id, Place place)
    {
        string location = locations[NamedPoint.Of(id, place).Point];
        return place with { Location = location == id ? null : location };
    }
}
