namespace Credence.Methods.Tests;

public class AgainstEngineTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(100, 24)];

    // An engine that did better would show that the model forbids a valid plan; one that did worse, a weak search.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_engine_finds_the_proved_optimum(int seed)
    {
        Problem problem = RandomProblems.Create(seed, mostStops: 6);

        Solving.AssertAsGood(Solving.Exactly(problem), Solving.ByEngine(problem, iterations: 5000));
    }
}
