namespace Credence.Formats;

/// <summary>Something to tell the user about how a problem was read, such as which column was taken for what.</summary>
/// <param name="Place">The file, sheet, rows or option that it concerns; may be empty.</param>
/// <param name="Message">What was done or found.</param>
/// <param name="IsWarning">Whether the input may not mean what the user intended.</param>
public sealed record ReadNote(string Place, string Message, bool IsWarning)
{
    /// <summary>The note on one line, with its place.</summary>
    public override string ToString() => $"{(IsWarning ? "warning: " : "")}{Place}{(Place == "" ? "" : ": ")}{Message}";
}
