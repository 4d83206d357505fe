using Credence.Formats;

namespace Credence.Planning;

/// <summary>What a job found, and what became of its outputs.</summary>
/// <param name="Value">What it found.</param>
/// <param name="Outputs">Each output, in the order of writing.</param>
/// <param name="WriteJson">Writes the value as JSON, and leaves the stream open.</param>
internal sealed record JobResult<T>(T Value, IReadOnlyList<OutputResult> Outputs, Action<Stream> WriteJson)
{
    /// <summary>Whether the plan that was asked for leaves required stops out, breaks a rule or is missing.</summary>
    public bool IsPlanInfeasible { get; init; }

    /// <summary>Where the problem or its roads may not be what the user meant.</summary>
    public IReadOnlyList<ReadNote> Warnings { get; init; } = [];

    /// <summary>How many orders are not in the problem, since their addresses could not be placed.</summary>
    public int UnplacedOrders => Warnings.Sum(note => note.UnplacedOrders);

    /// <summary>A remark on why the job took longer than its time limit; null if it did not.</summary>
    public string? Overrun { get; init; }
}
