namespace Credence.Bench.Maps;

internal static class MapProblems
{
    /// <summary>A depot at the first place, and a stop at each other.</summary>
    public static Problem At(Place[] places) => new(
        [new Depot("0", places[0])],
        [new VehicleType("van")],
        places.Skip(1).Select((place, index) => new Stop($"{index + 1}", place)));

    public static string NameOf(string map) => Path.GetFileName(map).Split('.')[0];
}
