using Credence.Formats;

namespace Credence.Planning;

/// <summary>A problem to read, with the tables that go with it and the changes to make.</summary>
/// <param name="Source">An order list, problem JSON or a benchmark file.</param>
internal sealed record ProblemInput(InputSource Source)
{
    /// <summary>How to read it. Its sheet options hold the sources of any fleet, depots and matrices.</summary>
    public ReadOptions Options { get; init; } = new();

    public Overrides Overrides { get; init; } = new();

    /// <summary>Whether a warning about the problem or its roads is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Tables of records to learn the problem's estimates from.</summary>
    public IReadOnlyList<InputSource> Histories { get; init; } = [];

    public IEnumerable<InputSource> Sources => [Source, .. Options.Sheets.Sources, .. Histories];

    /// <exception cref="InputException">A source cannot be read or used.</exception>
    public Problem Read(JobObserver observer, Action<ReadNote> onNote, AddressLookup? addresses) =>
        ReadAll(observer, onNote, addresses).Learned;

    /// <summary>The problem as given, any records, and the problem with what they teach.</summary>
    /// <exception cref="InputException">A source cannot be read or used.</exception>
    public (Problem Given, History? History, Problem Learned) ReadAll(
        JobObserver observer, Action<ReadNote> onNote, AddressLookup? addresses)
    {
        using IStageProgress? stage = observer.BeginReading();
        ReadOptions options = Options with { OnNote = onNote, Sheets = Options.Sheets with { Addresses = addresses } };
        Problem given = Overrides.ApplyTo(
            ProblemFile.Read(Source, HistoryFile.ForProblem(options, hasHistory: Histories.Count > 0)));
        if (Histories.Count == 0)
        {
            return (given, null, given);
        }

        History history = HistoryFile.Read(Histories, given, options);
        LearnedProblem learned = Learner.Learn(given, history);
        ReadLog log = new(onNote);
        string place = Histories is [InputSource only] ? only.Name : "--history";
        learned.Notes.ToList().ForEach(note => log.Note(place, note));
        learned.Warnings.ToList().ForEach(warning => log.Warn(place, warning));
        return (given, history, learned.Problem);
    }
}
