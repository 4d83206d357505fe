namespace Credence.Formats;

/// <summary>Writes a file whole or not at all: into a draft beside it, which then takes its name.</summary>
internal static class OutputFile
{
    /// <summary>The path's extension in lower case, which must be one of those known.</summary>
    public static string ExtensionOf(string path, string content, params string[] known) =>
        new OutputTarget(path).RequireExtension(content, known);

    /// <summary>Does what <see cref="Write"/> does up to the first byte, and undoes it.</summary>
    public static void EnsureWritable(string path)
    {
        using FileStream draft = CreateDraft(path, out _);
        draft.Close();
        Drafts.Delete(draft);
    }

    public static void Write(string path, Action<Stream> write)
    {
        FileStream draft = CreateDraft(path, out string target);
        try
        {
            using (draft)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(draft);
                draft.Flush(flushToDisk: true);
            }

            File.Move(draft.Name, target, overwrite: true);
        }
        finally
        {
            Drafts.Delete(draft);
        }
    }

    private static FileStream CreateDraft(string path, out string target)
    {
        InputFile.RequireFileName(path);
        try
        {
            target = Target(path);
            RequireReplaceable(target);
            return Drafts.Create(Path.GetDirectoryName(target) ?? "");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = error switch
            {
                DirectoryNotFoundException => "its folder does not exist; create it, or choose another.",
                UnauthorizedAccessException => "you may not write there; check the permissions, or go elsewhere.",
                _ => $"it cannot be written ({error.Message.TrimEnd('.')}); choose another name or place.",
            };
            throw new InputException(path, reason, error);
        }
    }

    /// <summary>The file to replace. A link is followed, unless to another kind of file such as a device.</summary>
    private static string Target(string path)
    {
        FileInfo file = new(path);
        FileSystemInfo? linked = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true);
        return linked?.Extension == file.Extension ? linked.FullName : file.FullName;
    }

    /// <summary>Opens the file as if to change it, since renaming alone would override its being read-only.</summary>
    private static void RequireReplaceable(string target)
    {
        try
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
        }
        catch (FileNotFoundException)
        {
            // A new file replaces nothing.
        }
    }
}
