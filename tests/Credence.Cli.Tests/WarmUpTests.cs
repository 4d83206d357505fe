namespace Credence.Cli.Tests;

public sealed class WarmUpTests
{
    // Nobody sees a warm-up fail: the command would only start more slowly. Four loads of 1 fill two vans of 2.
    [Fact]
    public void It_runs_through_to_a_summary() =>
        Assert.Contains("4 stops on 2 routes", WarmUp.Run().ToString(), StringComparison.Ordinal);
}
