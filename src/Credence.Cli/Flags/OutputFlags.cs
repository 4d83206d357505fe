using System.CommandLine;
using Credence.Cli.Commands;

namespace Credence.Cli.Flags;

/// <summary><c>-o</c> and <c>--json</c>.</summary>
/// <param name="description">What <c>-o</c> writes, for <c>--help</c>.</param>
internal sealed class OutputFlags(string description) : IFlagGroup
{
    private const int MostLinksFollowed = 40;

    private readonly Option<string[]> files = new("--output", "-o") { HelpName = "file", Description = description };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Put JSON, and nothing else, on standard output",
        Arity = ArgumentArity.Zero,
    };

    public IEnumerable<Option> Options => [files, json];

    /// <param name="parsed">The command line.</param>
    /// <param name="spare">The input files that no output may replace.</param>
    /// <exception cref="InputException">An output has no name, or is one of those inputs.</exception>
    public Outputs Read(ParseResult parsed, params string[] spare)
    {
        string[] paths = [.. (parsed.GetValue(files) ?? []).Distinct()];
        if (paths.Any(string.IsNullOrWhiteSpace))
        {
            throw new InputException("-o", "the name is empty; give a file, such as result.json.");
        }

        foreach (string path in paths)
        {
            if (spare.FirstOrDefault(input => input.Length > 0 && IsSameFile(input, path)) is { } input)
            {
                throw new InputException("-o", $"\"{path}\" would overwrite the input \"{input}\"; use another name.");
            }
        }

        return new Outputs(paths, parsed.GetValue(json));
    }

    private static bool IsSameFile(string one, string other) => string.Equals(
        WithoutLinks(Path.GetFullPath(one), MostLinksFollowed),
        WithoutLinks(Path.GetFullPath(other), MostLinksFollowed),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>Where a full path really leads, through links to the file or to any folder above it.</summary>
    private static string WithoutLinks(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = WithoutLinks(parent, linksLeft);
        FileInfo entry = new(Path.Join(folder, Path.GetFileName(path)));
        return linksLeft > 0 && Path.Exists(entry.FullName) && entry.LinkTarget is { } target
            ? WithoutLinks(Path.GetFullPath(target, folder), linksLeft - 1)
            : entry.FullName;
    }
}
