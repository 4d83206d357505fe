namespace Credence.Cli.Tests;

public sealed class RehearsalTests
{
    // Nobody sees a rehearsal fail: the command would only start more slowly. Four loads of 1 fill two vans of 2.
    [Fact]
    public void It_runs_through_to_a_summary() =>
        Assert.Contains("4 stops on 2 routes", Rehearsal.Run().ToString(), StringComparison.Ordinal);
}
