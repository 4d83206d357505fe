using Credence.Formats;

namespace Credence.Planning;

/// <summary>A plan to read, and the settings at which to price it.</summary>
/// <param name="Source">Plan JSON or a .sol file.</param>
internal sealed record PlanInput(InputSource Source)
{
    public Overrides Overrides { get; init; } = new();

    /// <exception cref="InputException">The source cannot be read, or is not a plan.</exception>
    public Plan Read(Problem problem) => Overrides.ApplyTo(PlanFile.Read(Source, problem));
}
