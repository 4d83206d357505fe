using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary>Where a command's result is to go.</summary>
/// <param name="Files">The files to write.</param>
/// <param name="Json">Whether standard output gets JSON in place of a summary.</param>
internal sealed record Outputs(IReadOnlyList<string> Files, bool Json)
{
    /// <summary>Whether a file has a place for arrival ranges.</summary>
    public bool ShowRisk => Files.Any(path => !IsAny(path, ".json", ".sol"));

    public static bool IsMap(string path) => IsAny(path, ".html", ".geojson");

    public static bool IsAny(string path, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds out before the work, not after it, that its result would have nowhere to go.</summary>
    /// <exception cref="InputException">A file cannot be written, or its format is unknown.</exception>
    public void EnsureWritable(Action<string> test)
    {
        foreach (string path in Files)
        {
            test(path);
        }
    }

    /// <summary>Sends a result everywhere. A file that fails costs the user none of the other copies.</summary>
    /// <param name="session">The process.</param>
    /// <param name="writeFile">Writes the result to a path, in the format of its extension.</param>
    /// <param name="writeJson">Writes the result as JSON.</param>
    /// <param name="summarise">Puts the result in words.</param>
    public ExitCode Deliver(Session session, Action<string> writeFile, Action<Stream> writeJson, Action<Page> summarise)
    {
        // Files come first, since a pager may hold up standard output for ever. A map may wait for a server.
        (string Path, string? Failure)[] files =
            [.. Files.OrderBy(IsMap).Select(path => (path, Attempt(writeFile, path)))];
        if (Json)
        {
            writeJson(session.Output.Stream);
            session.Output.Stream.Flush();
        }
        else
        {
            Page page = new(session.Output.Width, session.Output.IsStyled);
            summarise(page);
            foreach ((string path, _) in files.Where(file => file.Failure is null))
            {
                page.Line($"Wrote {path}");
            }

            session.Output.Write(page.ToString());
        }

        string[] failures = [.. files.Select(file => file.Failure).OfType<string>()];
        Array.ForEach(failures, session.Complain);
        return failures.Length == 0 ? ExitCode.Done : ExitCode.Fault;
    }

    /// <summary>Why the file could not be written, or null if it was.</summary>
    private static string? Attempt(Action<string> write, string path)
    {
        try
        {
            write(path);
            return null;
        }
        catch (Exception failure)
        {
            return failure is InputException ? failure.Message : $"{path}: it was not written: {failure.Message}";
        }
    }
}
