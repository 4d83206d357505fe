namespace Credence;

/// <summary>A record that lies far from what the days before it gave reason to expect.</summary>
public sealed record Outlier
{
    internal Outlier(DateOnly date, string id, string quantity) => (Date, Id, Quantity) = (date, id, quantity);

    /// <summary>The record's date.</summary>
    public DateOnly Date { get; }

    /// <summary>The record's id.</summary>
    public string Id { get; }

    /// <summary>What was measured, such as "delivery kg", "service" or "drive".</summary>
    public string Quantity { get; }

    /// <summary>What the record says.</summary>
    public double Value { get; internal init; }

    /// <summary>What was to be expected.</summary>
    public double Expected { get; internal init; }

    /// <summary>Whether it is over ten times off, and so counts as less extreme than it is.</summary>
    public bool IsCapped { get; internal init; }

    /// <summary>The record in words.</summary>
    public override string ToString() => FormattableString.Invariant($"\"{Id}\" on {Date:yyyy-MM-dd}, {Quantity} ")
        + $"{Wording.Figure(Value)} where about {Wording.Figure(Math.Round(Expected, 1))} was expected";
}
