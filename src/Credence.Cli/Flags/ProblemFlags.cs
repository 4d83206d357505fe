using System.CommandLine;
using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>The problem file, and how to read it.</summary>
internal sealed class ProblemFlags : IFlagGroup
{
    private readonly SheetFlags sheetFlags = new();
    private readonly AssumptionFlags assumptionFlags = new();

    private readonly Option<Rounding?> round = Flag.Choice<Rounding>(
        "--round", "how", "Rounding of distances between x, y points");

    private readonly Option<int?> vehicles = Flag.Of(
        "--vehicles",
        "n|unlimited",
        "The number of vehicles, in place of the file's",
        "give a whole number, 1 or more, or unlimited",
        text => Is(text, "unlimited") ? VehicleType.Unlimited : (int?)Flag.ParseWhole(text, 1, int.MaxValue));

    private readonly Option<End?> end = Flag.Of(
        "--end",
        "any",
        "Let each route end at whichever depot suits the plan",
        "write --end any, or set each vehicle's end in the problem file",
        text => Is(text, "any") ? End.Any : (End?)null);

    /// <summary>Not a bool, since the parser would then take no value but "true" and "false".</summary>
    private enum End
    {
        Any,
    }

    public Argument<string> File { get; } = new("problem")
    {
        Description = "An order list (.xlsx, .xls, CSV), or a JSON or benchmark file",
    };

    public IEnumerable<Option> Options => [.. sheetFlags.Options, vehicles, .. assumptionFlags.Options, round, end];

    public string PathOf(ParseResult parsed) => parsed.GetRequiredValue(File);

    /// <summary>Every file that the problem is read from.</summary>
    public string[] Paths(ParseResult parsed) => [PathOf(parsed), .. sheetFlags.Paths(parsed)];

    /// <summary>Reads the problem, and says on standard error how it was read.</summary>
    /// <exception cref="InputException">The file cannot be read or used.</exception>
    public Problem Read(ParseResult parsed, Session session)
    {
        List<ReadNote> notes = [];
        IReadOnlyCollection<Exception> faults = [];
        try
        {
            return ProblemFile.Read(PathOf(parsed), assumptionFlags.Apply(parsed, new ReadOptions
            {
                Round = parsed.GetValue(round),
                Vehicles = parsed.GetValue(vehicles),
                EndAnywhere = parsed.GetValue(end) == End.Any,
                Sheets = sheetFlags.Read(parsed),
                OnNote = notes.Add,
            }));
        }
        catch (InputException fault) when (fault.InnerException is AggregateException several)
        {
            faults = several.InnerExceptions;
            throw new InputException(
                "", "mend the faults above, or keep a column out of planning with --column details=HEADER.", fault);
        }
        finally
        {
            ReadingNotes.Write(session.Error, notes, faults);
        }
    }

    private static bool Is(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
