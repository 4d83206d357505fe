namespace Credence;

/// <summary>A problem, plan, option or file cannot be used. The message names the place and the remedy.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports bad input.</summary>
    /// <param name="place">Where the fault is, such as <c>stops[3].delivery</c>; may be empty.</param>
    /// <param name="reason">What is wrong, and how to mend it.</param>
    /// <param name="cause">The error that revealed the fault, if any.</param>
    public InputException(string place, string reason, Exception? cause = null)
        : base(string.IsNullOrEmpty(place) ? reason : $"{place}: {reason}", cause)
    {
        Place = place;
        Reason = reason;
    }

    /// <summary>Where the fault is: a key or path as a problem file spells it, or a file and line.</summary>
    public string Place { get; }

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Reason { get; }
}
