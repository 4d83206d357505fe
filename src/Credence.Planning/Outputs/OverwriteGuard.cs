using Credence.Formats;

namespace Credence.Planning;

/// <summary>Keeps an output from replacing one of the job's own input files.</summary>
internal static class OverwriteGuard
{
    private const int MostLinksFollowed = 40;

    /// <exception cref="InputException">An output has no name, or is one of the inputs.</exception>
    public static void Require(OutputOptions output, IEnumerable<InputSource> inputs)
    {
        if (output.Targets.Any(target => string.IsNullOrWhiteSpace(target.Name)))
        {
            throw new InputException("-o", "the name is empty; give a file, such as result.json.");
        }

        string[] inputPaths = [.. inputs.Where(input => input.IsFile && input.Name != "").Select(input => input.Name)];
        foreach (string path in output.Targets.Where(target => target.IsFile).Select(target => target.Name))
        {
            if (Array.Find(inputPaths, input => IsSameFile(input, path)) is { } input)
            {
                throw new InputException("-o", $"\"{path}\" would overwrite the input \"{input}\"; use another name.");
            }
        }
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
