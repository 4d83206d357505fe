namespace Credence.Formats;

/// <summary>Keeps track of the unfinished files, since a process that a signal ends runs no finally block.</summary>
internal static class Drafts
{
    private static readonly Lock Guard = new();
    private static readonly HashSet<string> Paths = [];
    private static bool isEnding;

    public static FileStream Create(string folder)
    {
        string path = Path.Combine(folder, $".credence-{Path.GetRandomFileName()}");
        lock (Guard)
        {
            // Windows deletes an open file only if it is shared for that.
            FileStream draft = isEnding
                ? throw new OperationCanceledException("the process is ending.")
                : new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete);
            Paths.Add(draft.Name);
            return draft;
        }
    }

    /// <summary>Removes a draft, unless it has already taken its final name.</summary>
    public static void Delete(FileStream draft)
    {
        lock (Guard)
        {
            Paths.Remove(draft.Name);
            File.Delete(draft.Name);
        }
    }

    /// <summary>Removes every draft and allows no more. It is for a process that is about to end.</summary>
    public static void DeleteAll()
    {
        lock (Guard)
        {
            isEnding = true;
            foreach (string path in Paths)
            {
                try
                {
                    File.Delete(path);
                }
                catch (Exception error) when (error is IOException or UnauthorizedAccessException)
                {
                    // Its drive may be gone, and the other drafts are still to go.
                }
            }
        }
    }
}
