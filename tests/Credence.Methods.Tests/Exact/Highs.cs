using System.Runtime.InteropServices;

namespace Credence.Methods.Tests;

/// <summary>The HiGHS solver that comes with OR-Tools, as an independent reader of LP and MPS files.</summary>
internal static class Highs
{
    private const int Optimal = 7;

    private static readonly nint Library = NativeLibrary.Load(
        ((string)AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES"))
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(folder => Directory.EnumerateFiles(folder, "*highs*"))
        .First());

    private delegate nint Create();

    private delegate void Destroy(nint highs);

    private delegate int Call(nint highs);

    private delegate double Number(nint highs);

    private delegate int Read(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);

    private delegate int Set(nint highs, string option, string value);

    public static double OptimumOf(string path)
    {
        nint highs = Function<Create>("Highs_create")();
        try
        {
            Assert.Equal(0, Function<Set>("Highs_setStringOptionValue")(highs, "output_flag", "false"));
            Assert.Equal(0, Function<Set>("Highs_setStringOptionValue")(highs, "mip_rel_gap", "0"));
            Assert.InRange(Function<Read>("Highs_readModel")(highs, path), 0, 1);
            Function<Call>("Highs_run")(highs);
            Assert.Equal(Optimal, Function<Call>("Highs_getModelStatus")(highs));
            return Function<Number>("Highs_getObjectiveValue")(highs);
        }
        finally
        {
            Function<Destroy>("Highs_destroy")(highs);
        }
    }

    private static T Function<T>(string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(Library, name));
}
