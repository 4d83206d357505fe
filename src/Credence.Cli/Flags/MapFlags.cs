using System.CommandLine;
using Credence.Maps;

namespace Credence.Cli.Flags;

/// <summary>An OpenStreetMap extract, and what drives on it.</summary>
internal sealed class MapFlags : IFlagGroup
{
    private const string NoCache = "none";

    private readonly Option<string> map = new("--map")
    {
        HelpName = "file",
        Description = "Take streets and addresses from an OpenStreetMap extract (.osm.pbf)",
    };

    private readonly Option<Profile?> profile = Flag.Choice<Profile>("--profile", "vehicle", "What drives on the map");

    private readonly Option<double?> height = Flag.Number(
        "--vehicle-height",
        "metres",
        "Avoid lower bridges [default: car 2, truck 4]",
        metres => metres is >= 0.1 and <= 10,
        "give metres from 0.1 to 10, such as 3.2");

    private readonly Option<double?> weight = Flag.Number(
        "--vehicle-weight",
        "tonnes",
        "Avoid lower weight limits [default: car 2, truck 18]",
        tonnes => tonnes is >= 0.01 and <= 200,
        "give tonnes from 0.01 to 200, such as 7.5");

    private readonly Option<bool> skip = new("--skip-unlocated")
    {
        Description = "Plan without the orders whose addresses are ambiguous or not found",
    };

    private readonly Option<string> cache = new("--map-cache")
    {
        HelpName = "folder",
        Description = $"Where the prepared map is kept, or {NoCache} [default: your cache folder]",
    };

    private enum Profile
    {
        Car,
        Truck,
        Bike,
    }

    public IEnumerable<Option> Options => [map, profile, height, weight, skip, cache];

    /// <exception cref="InputException">A flag is about a map, and there is none.</exception>
    public RoadOptions Read(ParseResult parsed)
    {
        if (parsed.GetValue(map) is not { } path)
        {
            return Options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } idle
                ? throw new InputException(idle.Name, "it is about a map's streets; add --map, or remove it.")
                : new RoadOptions();
        }

        RoadProfile usual = parsed.GetValue(profile) switch
        {
            Profile.Truck => RoadProfile.Truck,
            Profile.Bike => RoadProfile.Bike,
            _ => RoadProfile.Car,
        };
        return new RoadOptions
        {
            Map = path,
            SkipsUnlocated = parsed.GetValue(skip),
            MapCache = parsed.GetValue(cache) is { } folder ? (folder == NoCache ? null : folder) : UsualCache(),
            Profile = usual with
            {
                HeightMetres = parsed.GetValue(height) ?? usual.HeightMetres,
                WeightTonnes = parsed.GetValue(weight) ?? usual.WeightTonnes,
            },
        };
    }

    /// <summary>Where each system keeps what can be made again; null for a user without a home.</summary>
    private static string? UsualCache()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string caches = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
            : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return Path.IsPathRooted(caches) ? Path.Combine(caches, "credence") : null;
    }
}
