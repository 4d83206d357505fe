using System.Reflection;
using System.Runtime.Loader;

namespace Credence.Methods.Tests;

public class NativeCodeTests
{
    // Other tests load OR-Tools into this process, so a fresh copy of the package is watched for what it asks for.
    [Fact]
    public void Nothing_but_solving_asks_for_OrTools()
    {
        WatchedContext context = new();
        Assembly fresh = context.LoadFromAssemblyPath(typeof(ExactMethod).Assembly.Location);
        Type exact = fresh.GetType(typeof(ExactMethod).FullName);
        string path = Path.Combine(Path.GetTempPath(), $"{Path.GetRandomFileName()}.lp");

        SolveMethod method = (SolveMethod)Activator.CreateInstance(exact);
        Problem problem = (Problem)fresh.GetType(typeof(ProblemGenerator).FullName)
            .GetMethod(nameof(ProblemGenerator.Lifelike))
            .Invoke(null, [3, 1]);
        exact.GetMethod(nameof(ExactMethod.Export)).Invoke(null, [problem, path]);
        File.Delete(path);
        fresh.GetType(typeof(MethodCatalog).FullName).GetProperty(nameof(MethodCatalog.Names)).GetValue(null);
        Assert.False(context.AskedForOrTools);

        Solver.Solve(problem, new SolveOptions { Method = method });
        Assert.True(context.AskedForOrTools);
    }

    private sealed class WatchedContext : AssemblyLoadContext
    {
        public bool AskedForOrTools { get; private set; }

        protected override Assembly Load(AssemblyName assemblyName)
        {
            AskedForOrTools |= assemblyName.Name == "Google.OrTools";
            return null;
        }
    }
}
