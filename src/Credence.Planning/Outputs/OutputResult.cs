namespace Credence.Planning;

/// <summary>What became of one output.</summary>
/// <param name="Name">Its path, or the name of its stream.</param>
/// <param name="Failure">Why it was not written; null if it was.</param>
internal sealed record OutputResult(string Name, string? Failure);
