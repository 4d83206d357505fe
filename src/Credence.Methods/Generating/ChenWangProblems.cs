using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>Section 5 of Chen and Wang (2013).</summary>
/// <remarks>Served back to back at likely values, a customer's two stops take the time of the source's one.</remarks>
internal static class ChenWangProblems
{
    public static Problem Create(Problem source, int customers, int seed)
    {
        RandomNumberGenerator random = new(seed);
        bool hasPickups = source.Stops.Any(stop => stop.Pickup.Dimensions.Any(name => stop.Pickup[name]?.High > 0));
        IEnumerable<Stop> stops = source.Stops.Take(customers).SelectMany(customer => Split(
            source.Travel.Distance is null ? customer : KeepingItsRow(customer),
            hasPickups ? customer.Pickup : source.Stops[random.Whole(0, source.Stops.Count - 1)].Delivery));
        return source.With(
            vehicles: source.Vehicles.Select(vehicle => vehicle with { Count = VehicleType.Unlimited }),
            stops: stops,
            travel: source.Travel with { Spread = Spread(1) }) with
        {
            Name = Names.Title("chen-wang", source.Name, seed),
            Objective = Objective.Vehicles,
        };
    }

    /// <summary>The new ids name no row of a matrix.</summary>
    private static Stop KeepingItsRow(Stop customer) =>
        customer with { Place = customer.Place with { Location = customer.Place.Location ?? customer.Id } };

    private static IEnumerable<Stop> Split(Stop customer, Amount pickup)
    {
        double access = customer.Service.Likely / 2;
        double handling = customer.Service.Likely / 4;
        Stop either = customer with
        {
            Access = access,
            Service = Spread(handling),
        };
        yield return either with
        {
            Id = $"{customer.Id}-delivery",
            Pickup = Amount.None,
            Window = Later(customer.Window, access),
        };
        yield return either with
        {
            Id = $"{customer.Id}-pickup",
            Delivery = Amount.None,
            Pickup = Spread(pickup),
            Window = Later(customer.Window, access + handling),
        };
    }

    private static TimeWindow Later(TimeWindow window, double minutes) =>
        new(window.From + minutes, window.To + minutes);

    private static Estimate Spread(double likely) => new(0.75 * likely, likely, 1.25 * likely);

    private static Amount Spread(Amount amount) => amount[""] is { } plain
        ? Spread(plain.Likely)
        : Amount.Of(amount.Dimensions.Select(name => (name, Spread(amount[name].GetValueOrDefault().Likely))));
}
