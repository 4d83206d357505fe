namespace Credence.Formats;

/// <summary>The model with nothing set, so that readers and writers need not repeat its defaults.</summary>
internal static class Defaults
{
    public static readonly VehicleType Vehicle = new("vehicle");
    public static readonly Travel Travel = new();
    public static readonly Problem Problem = new([new Depot("depot", Place.Xy(0, 0))], [Vehicle], []);
}
