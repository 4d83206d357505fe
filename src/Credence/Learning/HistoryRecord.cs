namespace Credence;

/// <summary>What really happened at one stop on one day. Leave out what is not known. Times are in minutes.</summary>
public sealed record HistoryRecord
{
    /// <summary>A record of the stop with this id.</summary>
    /// <exception cref="InputException">The id is empty.</exception>
    public HistoryRecord(DateOnly date, string id) => (Date, Id) = (date, id);

    /// <summary>The day.</summary>
    public DateOnly Date { get; init; }

    /// <summary>The stop's id. One that the problem lacks still teaches how such stops vary.</summary>
    public string Id { get; init => field = Require.Name(value, "id"); }

    /// <summary>What was delivered, in plain numbers.</summary>
    public Amount Delivery { get; init => field = Plain(value, "delivery"); } = Amount.None;

    /// <summary>The delivery that had been ordered.</summary>
    public Amount Ordered { get; init => field = Plain(value, "ordered"); } = Amount.None;

    /// <summary>What was picked up.</summary>
    public Amount Pickup { get; init => field = Plain(value, "pickup"); } = Amount.None;

    /// <summary>The pickup that had been announced.</summary>
    public Amount OrderedPickup { get; init => field = Plain(value, "orderedPickup"); } = Amount.None;

    /// <summary>How long the visit took.</summary>
    public double? Service { get; init => field = Require.NotNegative(value, "service"); }

    /// <summary>
    /// The time of arrival, where <see cref="Service"/> runs from it. A wait for the stop's window is then taken off.
    /// </summary>
    public double? Arrival { get; init => field = Require.NotNegative(value, "arrival"); }

    /// <summary>How long the drive to the stop took. It counts only beside <see cref="PlannedDrive"/>.</summary>
    public double? Drive { get; init => field = Require.NotNegative(value, "drive"); }

    /// <summary>How long that drive was likely to take, by the problem as it was given.</summary>
    public double? PlannedDrive { get; init => field = Require.NotNegative(value, "plannedDrive"); }

    private static Amount Plain(Amount? amount, string place) =>
        amount is null || ReferenceEquals(amount, Amount.None) ? Amount.None
        : amount[""]?.IsExact ?? amount.IsExact ? amount
        : throw new InputException(place, $"{amount} is an estimate; a record holds the one number that came true.");
}
