using Microsoft.Win32.SafeHandles;

namespace Credence.Formats;

/// <summary>Loads a file, and says in the user's terms why one cannot be loaded.</summary>
internal static class InputFile
{
    public static byte[] ReadBytes(string path) => Read(path, ReadToEnd);

    /// <summary>Opens the file once, as a pipe needs, and has it read.</summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        RequireFileName(path);
        try
        {
            using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
            return read(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, Explain(path, error), error);
        }
    }

    /// <summary>Opens a file of any size, to be read in any order. Another may take its name meanwhile.</summary>
    public static SafeFileHandle Open(string path)
    {
        RequireFileName(path);
        try
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, Explain(path, error), error);
        }
    }

    public static byte[] ReadToEnd(Stream stream)
    {
        // Pipes have no length, and some special files claim to be empty.
        if (stream.CanSeek && stream.Length - stream.Position is > 0 and long length)
        {
            byte[] bytes = length <= Array.MaxLength ? new byte[length] : throw new IOException("It is over 2 GB.");
            stream.ReadExactly(bytes);
            return bytes;
        }

        using MemoryStream content = new();
        stream.CopyTo(content);
        return content.ToArray();
    }

    /// <summary>Refuses a path that could never name a file.</summary>
    public static void RequireFileName(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (string.IsNullOrWhiteSpace(path) || path.AsSpan().ContainsAny(Path.GetInvalidPathChars()))
        {
            throw new InputException("", $"{Spelling.Quote(path)} is not a file name; give the path of a file.");
        }

        if (Directory.Exists(path))
        {
            throw new InputException(path, "this is a folder; name a file in it.");
        }
    }

    private static string Explain(string path, Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file; check its name and folder.",
        UnauthorizedAccessException => "you may not read this file; check its permissions.",
        _ when File.Exists(path) && new FileInfo(path).Length > Array.MaxLength =>
            "it is larger than 2 GB, the limit for a file; use fewer decimals, or coordinates in place of matrices.",
        _ => $"it cannot be read ({error.Message.TrimEnd('.')}); check its name, and that no other program holds it.",
    };
}
