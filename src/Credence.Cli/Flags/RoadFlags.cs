using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>Where roads and a base map come from: a map file, or the user's own servers.</summary>
/// <param name="drawsMaps">Whether the command can write a report, which is what tiles are for.</param>
internal sealed class RoadFlags(bool drawsMaps = true) : IFlagGroup
{
    private readonly MapFlags map = new();

    private readonly Option<string> osrm = new("--osrm")
    {
        HelpName = "url",
        Description = "Take distances, times and road shapes from your OSRM server",
    };

    private readonly Option<double?> snap = Flag.Number(
        "--snap",
        "metres",
        "How far from a road a place may lie [default: 1000]",
        metres => metres > 0 && metres <= Limits.Number,
        "give metres above 0, such as 2500");

    private readonly Option<string> tiles = new("--tiles")
    {
        HelpName = "url",
        Description = "A base map for the .html report: an address with {z}, {x} and {y}",
    };

    public IEnumerable<Option> Options =>
        drawsMaps ? [.. map.Options, osrm, snap, tiles] : [.. map.Options, osrm, snap];

    public RoadOptions Read(ParseResult parsed) =>
        map.Read(parsed) with { Osrm = parsed.GetValue(osrm), SnapMetres = parsed.GetValue(snap) };

    /// <summary>The address of the tiles; null for none.</summary>
    public string? Tiles(ParseResult parsed) => parsed.GetValue(tiles);
}
