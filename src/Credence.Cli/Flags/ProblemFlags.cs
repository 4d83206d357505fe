using System.CommandLine;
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

    private readonly Option<string[]> history = new("--history")
    {
        HelpName = "file",
        Description = "Learn loads and times from records of past days: a table, or a folder of them. May be repeated",
    };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Take any warning about the input as an error",
        Arity = ArgumentArity.Zero,
    };

    /// <summary>Not a bool, since the parser would then take no value but "true" and "false".</summary>
    private enum End
    {
        Any,
    }

    public Argument<string> File { get; } = new("problem")
    {
        Description = "An order list (.xlsx, .xls, .ods, CSV), or a JSON or benchmark file",
    };

    public IEnumerable<Option> Options =>
        [history, .. sheetFlags.Options, vehicles, .. assumptionFlags.Options, round, end, strict];

    /// <exception cref="InputException">A flag cannot be used.</exception>
    public ProblemInput Read(ParseResult parsed) => new(new InputSource(parsed.GetRequiredValue(File)))
    {
        Options = assumptionFlags.Apply(parsed, new ReadOptions
        {
            Round = parsed.GetValue(round),
            Vehicles = parsed.GetValue(vehicles),
            EndAnywhere = parsed.GetValue(end) == End.Any,
            Sheets = sheetFlags.Read(parsed),
        }),
        Histories = [.. (parsed.GetValue(history) ?? [])
            .SelectMany(HistoryFile.SourcesAt)
            .DistinctBy(source => source.Name == "" ? "" : Path.GetFullPath(source.Name))],
        IsStrict = parsed.GetValue(strict),
    };

    private static bool Is(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);
}
