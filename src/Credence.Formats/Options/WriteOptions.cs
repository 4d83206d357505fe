namespace Credence.Formats;

/// <summary>What a plan's files may show beside the plan. A format ignores what it has no place for.</summary>
public sealed record WriteOptions
{
    /// <summary>The plan's simulation, for arrival ranges and risks; null for none.</summary>
    public Simulation? Simulation { get; init; }

    /// <summary>The sweep from which the plan was chosen, for the chart of cost against risk; null for none.</summary>
    public Sweep? Sweep { get; init; }

    /// <summary>The backtest that the plan is from, for the chart of promised against achieved; or null.</summary>
    public Backtest? Backtest { get; init; }

    /// <summary>The roads that the routes follow; null for straight lines.</summary>
    public RoadShapes? Roads { get; init; }

    /// <summary>
    /// The address of a base map's tiles: http or https, with <c>{z}</c>, <c>{x}</c> and <c>{y}</c> after the host;
    /// null for no base map.
    /// </summary>
    public string? Tiles { get; init => field = value is null ? null : RequireTiles(value); }

    /// <summary>
    /// The notes from reading the problem and fetching its roads. The report and the workbook show the warnings.
    /// </summary>
    public IReadOnlyList<ReadNote> Notes { get; init => field = value ?? []; } = [];

    internal ReadNote[] Warnings => [.. Notes.Where(note => note.IsWarning)];

    internal int UnplacedOrders => Notes.Sum(note => note.UnplacedOrders);

    private static string RequireTiles(string template)
    {
        string[] slots = ["{z}", "{x}", "{y}"];
        string filled = slots.Aggregate(template, (text, slot) => text.Replace(slot, "0", StringComparison.Ordinal));
        string? fault = filled switch
        {
            _ when !WebAddress.TryParse(filled.Replace('{', '0').Replace('}', '0'), out _) =>
                "is not an http or https address",
            _ when slots.FirstOrDefault(slot => !template.Contains(slot, StringComparison.Ordinal)) is { } missing =>
                $"lacks {missing}",
            _ when filled.AsSpan().ContainsAny('{', '}') =>
                "has braces other than {z}, {x} and {y}, such as {s}, which you must fill in",
            _ when !WebAddress.TryParse(template, out _) => "has braces in its host",
            _ => null,
        };
        return fault is null
            ? template
            : throw new InputException(
                "--tiles", $"\"{template}\" {fault}; give one like https://tiles.example.org/{{z}}/{{x}}/{{y}}.png.");
    }
}
