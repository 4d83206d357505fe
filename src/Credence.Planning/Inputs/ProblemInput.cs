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

    public IEnumerable<InputSource> Sources => [Source, .. Options.Sheets.Sources];

    /// <exception cref="InputException">A source cannot be read or used.</exception>
    public Problem Read(JobObserver observer, Action<ReadNote> onNote, AddressLookup? addresses)
    {
        using IStageProgress? stage = observer.BeginReading();
        ReadOptions options = Options with { OnNote = onNote, Sheets = Options.Sheets with { Addresses = addresses } };
        return Overrides.ApplyTo(ProblemFile.Read(Source, options));
    }
}
