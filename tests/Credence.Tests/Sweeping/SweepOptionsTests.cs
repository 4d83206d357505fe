namespace Credence.Tests.Risk;

public class SweepOptionsTests
{
    [Fact]
    public void Levels_are_put_in_order_once_each() =>
        Assert.Equal([0.5, 0.75, 1], new SweepOptions { Levels = [1, 0.5, 0.75, 0.5] }.Levels);

    [Fact]
    public void What_a_sweep_cannot_do_is_refused_by_name()
    {
        Assert.Equal("levels", Refused(() => new() { Levels = [] }));
        Assert.Equal("levels", Refused(() => new() { Levels = [0, 0.5] }));
        Assert.Equal("levels", Refused(() => new() { Levels = [0.5, double.NaN] }));
        Assert.Equal("punctuality", Refused(() => new() { Punctuality = 95 }));
        Assert.Equal("serviceLevel", Refused(() => new() { Solve = new() { ServiceLevel = 0.95 } }));
        Assert.Equal("minimize", Refused(() => new() { Solve = new() { MinimizeExpectedCost = true } }));
        Assert.Equal("credibility", Refused(() => new() { Solve = new() { Credibility = 0.8 } }));

        static string Refused(Func<SweepOptions> build) => Assert.Throws<InputException>(build).Place;
    }
}
