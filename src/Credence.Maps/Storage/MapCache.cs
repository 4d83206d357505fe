using Credence.Formats;

namespace Credence.Maps.Storage;

/// <summary>Keeps what was prepared from one map, an entry a file. Nothing that goes wrong here fails a job.</summary>
/// <param name="folder">Null to keep nothing.</param>
/// <param name="mapPath">Tells this map's entries from those of others.</param>
/// <param name="fingerprint">Changes whenever the map does.</param>
internal sealed class MapCache(string? folder, string mapPath, string fingerprint)
{
    private const string Extension = ".credence-map";
    private const int MostEntries = 40;

    private readonly string mapPrefix = $"{Checksum.Of(Path.GetFullPath(mapPath)):x8}-";

    /// <summary>Another build may have other rules or layouts, so its entries are stale too.</summary>
    private readonly string version = $"{fingerprint} {typeof(MapCache).Module.ModuleVersionId}";

    /// <summary>Why an entry could not be stored; null if all were.</summary>
    public string? Failure { get; private set; }

    private string Prefix => $"{mapPrefix}{Checksum.Of(version):x8}-";

    /// <summary>The names of the entries that begin so.</summary>
    public IEnumerable<string> Names(string start) =>
        Files(Prefix + start).Select(file => file.Name[Prefix.Length..^Extension.Length]);

    /// <returns>Null if the entry is missing, stale or damaged.</returns>
    public T? Load<T>(string name)
        where T : class, IStorable<T>
    {
        T? entry = null;
        if (PathOf(name) is { } path && File.Exists(path))
        {
            Attempt(() =>
            {
                using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
                ArrayStream stream = new(file);
                entry = stream.ReadTexts().SequenceEqual([version, name]) ? T.Read(stream) : null;
            });
            Attempt(entry is null ? () => File.Delete(path) : () => File.SetLastWriteTimeUtc(path, DateTime.UtcNow));
        }

        return entry;
    }

    public T Store<T>(string name, T entry)
        where T : IStorable<T>
    {
        if (folder is not null && PathOf(name) is { } path)
        {
            Failure = Attempt(() =>
            {
                Directory.CreateDirectory(folder);
                OutputFile.Write(path, file =>
                {
                    ArrayStream stream = new(file);
                    stream.WriteTexts([version, name]);
                    entry.Write(stream);
                });
            }) ?? Failure;
            Evict();
        }

        return entry;
    }

    private static string? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InputException or ArgumentException)
        {
            return (error as InputException)?.Reason ?? error.Message;
        }
    }

    private string? PathOf(string name) => folder is null ? null : Path.Combine(folder, Prefix + name + Extension);

    private FileInfo[] Files(string start)
    {
        FileInfo[] files = [];
        if (Directory.Exists(folder))
        {
            Attempt(() => files = new DirectoryInfo(folder).GetFiles($"{start}*{Extension}"));
        }

        return files;
    }

    /// <summary>Removes this map's stale entries, and whichever have gone unused the longest.</summary>
    private void Evict()
    {
        IEnumerable<FileInfo> stale =
            Files(mapPrefix).Where(file => !file.Name.StartsWith(Prefix, StringComparison.Ordinal));
        foreach (FileInfo file in Files("").OrderByDescending(file => file.LastWriteTimeUtc).Skip(MostEntries)
            .Concat(stale))
        {
            Attempt(file.Delete);
        }
    }
}
