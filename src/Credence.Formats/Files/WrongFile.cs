namespace Credence.Formats;

/// <summary>What to say when a problem and a plan were given in each other's place.</summary>
internal static class WrongFile
{
    public const string PlanForProblem = "this is a plan, but a problem is wanted here; check the order of the files.";
    public const string ProblemForPlan = "this is a problem, but a plan is wanted here; check the order of the files.";
}
