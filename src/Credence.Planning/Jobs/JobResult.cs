namespace Credence.Planning;

/// <summary>What a job found, and what became of its outputs.</summary>
/// <param name="Value">What it found.</param>
/// <param name="Outputs">Each output, in the order of writing.</param>
/// <param name="WriteJson">Writes the value as JSON, and leaves the stream open.</param>
internal sealed record JobResult<T>(T Value, IReadOnlyList<OutputResult> Outputs, Action<Stream> WriteJson)
{
    /// <summary>Whether the plan that was asked for leaves required stops out, breaks a rule or is missing.</summary>
    public bool IsPlanInfeasible { get; init; }
}
