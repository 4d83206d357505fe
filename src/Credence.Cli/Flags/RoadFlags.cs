using System.CommandLine;
using Credence.Cli.Commands;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>The user's own servers, for roads and for a base map.</summary>
/// <param name="drawsMaps">Whether the command can write a report, which is what tiles are for.</param>
internal sealed class RoadFlags(bool drawsMaps = true) : IFlagGroup
{
    private readonly Option<string> osrm = new("--osrm")
    {
        HelpName = "url",
        Description = "Take distances, times and road shapes from your OSRM server",
    };

    private readonly Option<double?> snap = Flag.Number(
        "--snap",
        "metres",
        "How far from one of its roads a place may lie [default: 1000]",
        metres => metres > 0 && metres <= Limits.Number,
        "give metres above 0, such as 2500");

    private readonly Option<string> tiles = new("--tiles")
    {
        HelpName = "url",
        Description = "A base map for the .html report: an address with {z}, {x} and {y}",
    };

    public IEnumerable<Option> Options => drawsMaps ? [osrm, snap, tiles] : [osrm, snap];

    /// <exception cref="InputException">The address cannot be used, or is missing.</exception>
    public RoadServer Read(ParseResult parsed, Session session, CancellationToken interrupted = default) => new(
        (parsed.GetValue(osrm), parsed.GetValue(snap)) switch
        {
            (null, null) => null,
            (null, _) => throw new InputException("--snap", "it is about a server's roads; add --osrm, or remove it."),
            ({ } address, null) => new OsrmClient(address),
            ({ } address, { } metres) => new OsrmClient(address) { SnapMetres = metres },
        },
        session,
        interrupted);

    /// <summary>The address of the tiles; null for none.</summary>
    /// <exception cref="InputException">The address cannot be used, or no file would show the tiles.</exception>
    public string? Tiles(ParseResult parsed, Outputs outputs)
    {
        string? address = new WriteOptions { Tiles = parsed.GetValue(tiles) }.Tiles;
        return address is null || outputs.Files.Any(path => Outputs.IsAny(path, ".html"))
            ? address
            : throw new InputException("--tiles", "only a report has a base map; add -o plan.html, or remove it.");
    }
}
