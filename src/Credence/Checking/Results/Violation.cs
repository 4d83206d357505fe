namespace Credence;

/// <summary>One way in which a plan breaks a rule.</summary>
public sealed record Violation
{
    internal Violation(ViolationKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>The rule that is broken.</summary>
    public ViolationKind Kind { get; }

    /// <summary>What happens, with the figures.</summary>
    public string Message { get; }

    /// <summary>The route's position in the plan that was given, counting from 0.</summary>
    public int Route { get; internal init; }

    /// <summary>The id of the stop concerned, if there is one.</summary>
    public string? Stop { get; internal init; }
}
