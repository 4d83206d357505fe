namespace Credence.Cli.Tests;

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = SkipReason;

    public static string SkipReason => OperatingSystem.IsWindows() ? "It needs Unix signals, pipes or links." : null;
}

internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = UnixFactAttribute.SkipReason;
}
