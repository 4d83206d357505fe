using Credence.Formats;

namespace Credence.Planning;

/// <summary>Passes each stage's notes to the observer, and keeps the warnings for the result and the outputs.</summary>
/// <param name="observer">Who is told.</param>
/// <param name="isStrict">Whether a warning ends the job.</param>
internal sealed class WarningLog(JobObserver observer, bool isStrict)
{
    private readonly List<ReadNote> warnings = [];

    public IReadOnlyList<ReadNote> Warnings => warnings;

    /// <summary>Runs a stage that takes notes. They are reported once it has ended, well or badly.</summary>
    /// <exception cref="InputException">The stage failed, or it warned and the job is strict.</exception>
    public T Collect<T>(Func<Action<ReadNote>, T> stage)
    {
        List<ReadNote> notes = [];
        IReadOnlyList<Exception> faults = [];
        T result;
        try
        {
            result = stage(notes.Add);
        }
        catch (InputException fault) when (fault.InnerException is AggregateException several)
        {
            faults = several.InnerExceptions;
            throw;
        }
        finally
        {
            observer.OnNotes(notes, faults);
        }

        warnings.AddRange(notes.Where(note => note.IsWarning));
        return !isStrict || warnings.Count == 0 ? result : throw new InputException(
            "--strict",
            $"stopped by {NumberFormat.Count(warnings.Count, "warning")}; follow the advice, or leave --strict out.");
    }
}
