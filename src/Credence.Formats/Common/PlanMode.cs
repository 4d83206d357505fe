namespace Credence.Formats;

/// <summary>How a plan was made safe. A plan for the least expected cost may keep a service level too.</summary>
internal enum PlanMode
{
    Credibility,
    ServiceLevel,
    ExpectedCost,
}

/// <summary>Turns a plan's settings into the one mode that its file names, and back.</summary>
internal static class PlanModes
{
    public static PlanMode Mode(this Plan plan) => plan.MinimizesExpectedCost ? PlanMode.ExpectedCost
        : plan.ServiceLevel is null ? PlanMode.Credibility
        : PlanMode.ServiceLevel;

    /// <exception cref="InputException">The word is not a mode, or is at odds with the service level.</exception>
    public static Plan InMode(this Plan plan, string word)
    {
        PlanMode mode = Keywords.Modes.Parse(word);
        plan = plan with { MinimizesExpectedCost = mode == PlanMode.ExpectedCost };
        return plan.Mode() == mode ? plan : throw new InputException("", plan.ServiceLevel is null
            ? $"\"{word}\" needs a level; add serviceLevel, such as 0.95."
            : $"\"{word}\" has no service level; remove serviceLevel, or use \"service-level\".");
    }
}
