using Credence.Formats;

namespace Credence.Planning;

/// <summary>Where a job's result is to go.</summary>
internal sealed record OutputOptions
{
    /// <summary>The files and streams to write, each in the format of its name's extension.</summary>
    public IReadOnlyList<OutputTarget> Targets { get; init; } = [];

    /// <summary>The address of the tiles of a report's base map; null for none.</summary>
    public string? Tiles { get; init; }

    /// <summary>Whether the caller goes on to write the result as JSON, and so shows no summary.</summary>
    public bool Json { get; init; }

    /// <summary>Whether a target has a place for arrival ranges.</summary>
    public bool ShowsRisk => Targets.Any(IsForPeople);

    public static bool IsForPeople(OutputTarget target) => !target.HasExtension(".json", ".sol");

    public static bool IsMap(OutputTarget target) => target.HasExtension(".html", ".geojson");

    /// <exception cref="InputException">The address cannot be used, or no target would show the tiles.</exception>
    public void RequireUsableTiles()
    {
        if (new WriteOptions { Tiles = Tiles }.Tiles is not null && !Targets.Any(each => each.HasExtension(".html")))
        {
            throw new InputException("--tiles", "only a report has a base map; add -o plan.html, or remove it.");
        }
    }

    /// <summary>Finds out before the work, not after it, that its result would have nowhere to go.</summary>
    /// <exception cref="InputException">A file cannot be written, or its format is unknown.</exception>
    public void EnsureWritable(Action<OutputTarget> test)
    {
        foreach (OutputTarget target in Targets)
        {
            test(target);
        }
    }

    /// <summary>Writes every target. One that fails costs the user none of the others.</summary>
    public IReadOnlyList<OutputResult> WriteAll(Action<OutputTarget> write) =>

        // Maps come last, since they may wait for a server.
        [.. Targets.OrderBy(IsMap).Select(target => new OutputResult(target.Name, TryWrite(write, target)))];

    /// <summary>Why the target could not be written, or null if it was.</summary>
    private static string? TryWrite(Action<OutputTarget> write, OutputTarget target)
    {
        try
        {
            write(target);
            return null;
        }
        catch (Exception failure)
        {
            return failure is InputException
                ? failure.Message
                : $"{target.Name}: it was not written: {failure.Message}";
        }
    }
}
