using Credence.Formats;

namespace Credence.Planning;

/// <summary>Is told how a job is going. This one ignores it all, and a front end overrides what it shows.</summary>
internal class JobObserver
{
    /// <summary>The problem is being read, until the result is disposed of.</summary>
    public virtual IStageProgress? BeginReading() => null;

    /// <summary>A stage that reports its share done runs, until the result is disposed of.</summary>
    public virtual IStageProgress? BeginStage(string title) => null;

    /// <summary>A search runs, until the result is disposed of.</summary>
    /// <param name="problem">The problem, on its roads.</param>
    /// <param name="method">Which method's turn it is, where several are compared.</param>
    public virtual IStageProgress? BeginSearch(Problem problem, string? method = null) => null;

    /// <summary>Reading, or fetching the roads, has ended well or badly.</summary>
    /// <param name="notes">What was done, and what looks wrong.</param>
    /// <param name="faults">Each fault, if there were several. The job then fails with them all in one.</param>
    public virtual void OnNotes(IReadOnlyList<ReadNote> notes, IReadOnlyList<Exception> faults)
    {
    }

    /// <summary>A sentence for the user that is no part of the result.</summary>
    public virtual void OnRemark(string message)
    {
    }
}
