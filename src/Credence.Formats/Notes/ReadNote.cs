namespace Credence.Formats;

/// <summary>Something to tell the user about how a problem was read, such as which column was taken for what.</summary>
public sealed class ReadNote
{
    internal ReadNote(string place, string message, bool isWarning) =>
        (Place, Message, IsWarning) = (place, message, isWarning);

    /// <summary>The file, sheet, rows or option that it concerns; may be empty.</summary>
    public string Place { get; }

    /// <summary>What was done or found, in words for people, which may change from one release to the next.</summary>
    public string Message { get; }

    /// <summary>Whether the input may not mean what the user intended.</summary>
    public bool IsWarning { get; }

    /// <summary>How many orders it says are missing from the problem, for want of a place.</summary>
    internal int UnplacedOrders { get; init; }

    /// <summary>The note on one line, with its place.</summary>
    public override string ToString() => $"{(IsWarning ? "warning: " : "")}{Place}{(Place == "" ? "" : ": ")}{Message}";
}
