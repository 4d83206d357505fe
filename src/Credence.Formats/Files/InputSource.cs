namespace Credence.Formats;

/// <summary>Something to read: a file, or a stream that stands for one.</summary>
/// <param name="Name">The file's path, or what messages call the stream. The latter is never opened.</param>
/// <param name="Stream">The content, which is read once to its end and left open; null for a file.</param>
internal sealed record InputSource(string Name, Stream? Stream = null)
{
    public bool IsFile => Stream is null;

    public static InputSource? OfPath(string? path) => path is null ? null : new InputSource(path);

    /// <exception cref="InputException">The file cannot be read.</exception>
    public byte[] ReadBytes() => Read(InputFile.ReadToEnd);

    /// <exception cref="InputException">The file cannot be read.</exception>
    public T Read<T>(Func<Stream, T> read) => Stream is null ? InputFile.Read(Name, read) : read(Stream);
}
