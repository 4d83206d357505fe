namespace Credence.Formats;

/// <summary>Somewhere to write: a file, or a stream that stands for one. Its name's extension is its format.</summary>
/// <param name="Name">The file's path, or what messages call the stream. The latter is never opened.</param>
/// <param name="Stream">Where to write, which is left open; null for a file.</param>
internal sealed record OutputTarget(string Name, Stream? Stream = null)
{
    public bool IsFile => Stream is null;

    private string Extension => Path.GetExtension(Name).ToLowerInvariant();

    public bool HasExtension(params string[] extensions) => extensions.Contains(Extension);

    /// <summary>The extension in lower case, which must be one of those known.</summary>
    public string RequireExtension(string content, params string[] known)
    {
        if (IsFile)
        {
            InputFile.RequireFileName(Name);
        }

        string fault = Extension == "" ? "the name has no extension" : $"{content} cannot be written as {Extension}";
        string choices = known.Length > 1 ? $"{string.Join(", ", known[..^1])} or {known[^1]}" : known[0];
        return HasExtension(known) ? Extension : throw new InputException(Name, $"{fault}; end the name in {choices}.");
    }

    public void EnsureWritable()
    {
        if (IsFile)
        {
            OutputFile.EnsureWritable(Name);
        }
    }

    /// <summary>A file is replaced whole or not at all.</summary>
    public void Write(Action<Stream> write)
    {
        if (Stream is null)
        {
            OutputFile.Write(Name, write);
        }
        else
        {
            write(Stream);
        }
    }
}
