namespace Credence.Formats;

/// <summary>The words by which files name choices. They are a promise, so they do not follow the names in C#.</summary>
internal static class Keywords
{
    public const string Unlimited = "unlimited";

    public static Choices<Objective> Objectives => new(("cost", Objective.Cost), ("vehicles", Objective.Vehicles));

    public static Choices<Ranking> Rankings => new(
        ("expected", Ranking.Expected),
        ("likely", Ranking.Likely),
        ("adamo1", Ranking.Adamo1),
        ("adamo2", Ranking.Adamo2),
        ("yager1", Ranking.Yager1),
        ("yager2", Ranking.Yager2));

    public static Choices<DeliveriesKnown> Deliveries =>
        new(("at-loading", DeliveriesKnown.AtLoading), ("on-arrival", DeliveriesKnown.OnArrival));

    public static Choices<Rounding> Roundings =>
        new(("none", Rounding.None), ("nearest", Rounding.Nearest), ("dimacs", Rounding.Dimacs));

    public static Choices<PlanMode> Modes => new(
        ("credibility", PlanMode.Credibility),
        ("service-level", PlanMode.ServiceLevel),
        ("expected-cost", PlanMode.ExpectedCost));

    public static Choices<UnassignedReason> Reasons => new(
        ("skills", UnassignedReason.Skills),
        ("capacity", UnassignedReason.Capacity),
        ("no-road", UnassignedReason.NoRoad),
        ("window", UnassignedReason.Window),
        ("hours", UnassignedReason.Hours),
        ("duration", UnassignedReason.Duration),
        ("distance", UnassignedReason.Distance),
        ("service-level", UnassignedReason.ServiceLevel),
        ("no-direct-trip", UnassignedReason.NoDirectTrip),
        ("fleet-full", UnassignedReason.FleetFull),
        ("skipped", UnassignedReason.Skipped),
        ("not-planned", UnassignedReason.NotPlanned));

    public static Choices<ViolationKind> Violations => new(
        ("unknown-name", ViolationKind.UnknownName),
        ("repeated-stop", ViolationKind.RepeatedStop),
        ("fleet", ViolationKind.Fleet),
        ("depot", ViolationKind.Depot),
        ("period", ViolationKind.Period),
        ("skills", ViolationKind.Skills),
        ("no-road", ViolationKind.NoRoad),
        ("capacity", ViolationKind.Capacity),
        ("window", ViolationKind.Window),
        ("hours", ViolationKind.Hours),
        ("duration", ViolationKind.Duration),
        ("distance", ViolationKind.Distance));
}

/// <summary>The word for each value of an enumeration.</summary>
internal sealed class Choices<T>(params (string Word, T Value)[] choices) where T : struct, Enum
{
    public IEnumerable<string> Words => choices.Select(choice => choice.Word);

    public string this[T value] => choices.First(choice => choice.Value.Equals(value)).Word;

    /// <exception cref="InputException">The word is not a choice.</exception>
    public T Parse(string word) => Array.FindIndex(choices, choice => choice.Word == word) is >= 0 and int index
        ? choices[index].Value
        : throw new InputException("", $"{Spelling.Quote(word)} is not a choice; {Spelling.Suggest(word, [.. Words])}");
}
